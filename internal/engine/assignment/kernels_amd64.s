//go:build !noasm && !safe && !gccgo

#include "textflag.h"

// kernels.go says what each function does.

DATA firstColumns<>+0(SB)/8, $0
DATA firstColumns<>+8(SB)/8, $1
DATA firstColumns<>+16(SB)/8, $2
DATA firstColumns<>+24(SB)/8, $3
DATA firstColumns<>+32(SB)/8, $4 // the step to the next four
GLOBL firstColumns<>(SB), RODATA|NOPTR, $40

// KEEP_LESSER keeps in X10 and X11 the lesser key, or else the lesser column, of those and X0 and X1.
#define KEEP_LESSER \
	VPCMPGTQ  X0, X10, X2;      \
	VPCMPEQQ  X0, X10, X3;      \
	VPCMPGTQ  X1, X11, X4;      \
	VPAND     X3, X4, X3;       \
	VPOR      X2, X3, X2;       \
	VBLENDVPD X2, X0, X10, X10; \
	VBLENDVPD X2, X1, X11, X11

// func relaxRowAVX2(weights, prices, ranks, distances, parents *int64, n int, base, row int64) (nearest int)
TEXT ·relaxRowAVX2(SB), NOSPLIT, $0-72
	MOVQ         weights+0(FP), SI
	MOVQ         prices+8(FP), DI
	MOVQ         ranks+16(FP), R8
	MOVQ         distances+24(FP), R9
	MOVQ         parents+32(FP), R10
	MOVQ         n+40(FP), CX
	VPBROADCASTQ base+48(FP), Y8
	VPBROADCASTQ row+56(FP), Y9
	VPCMPEQQ     Y10, Y10, Y10
	VPSRLQ       $1, Y10, Y10                // the least key in each lane
	VPXOR        Y11, Y11, Y11               // and its column
	VMOVDQU      firstColumns<>(SB), Y12
	VPBROADCASTQ firstColumns<>+32(SB), Y13
	XORQ         AX, AX

loop:
	VPADDQ    (DI)(AX*8), Y8, Y0
	VPSUBQ    (SI)(AX*8), Y0, Y0
	VMOVDQU   (R9)(AX*8), Y1
	VMOVDQU   (R10)(AX*8), Y2
	VPCMPGTQ  Y0, Y1, Y3
	VBLENDVPD Y3, Y0, Y1, Y1
	VBLENDVPD Y3, Y9, Y2, Y2
	VMOVDQU   Y1, (R9)(AX*8)
	VMOVDQU   Y2, (R10)(AX*8)
	VPADDQ    Y1, Y1, Y1
	VPOR      (R8)(AX*8), Y1, Y1
	VPCMPGTQ  Y1, Y10, Y3
	VBLENDVPD Y3, Y1, Y10, Y10
	VBLENDVPD Y3, Y12, Y11, Y11
	VPADDQ    Y13, Y12, Y12
	ADDQ      $4, AX
	CMPQ      AX, CX
	JLT       loop

	VEXTRACTI128 $1, Y10, X0
	VEXTRACTI128 $1, Y11, X1
	KEEP_LESSER
	VPSRLDQ      $8, X10, X0
	VPSRLDQ      $8, X11, X1
	KEEP_LESSER
	VMOVQ        X11, nearest+64(FP)
	VZEROUPPER
	RET

// VALUES loads four weights less their prices.
#define VALUES(offset, to) \
	VMOVDQU offset(SI)(AX*8), to; \
	VPSUBQ  offset(DI)(AX*8), to, to

#define KEEP_GREATER(offset, most) \
	VALUES(offset, Y0);     \
	VPCMPGTQ  most, Y0, Y1; \
	VBLENDVPD Y1, Y0, most, most

// AVX2 has no minimum of int64s. But as float64s, positive ones keep their order, so
// the kernel below compares a value's distance from a ceiling that is above them all.
DATA ceiling<>+0(SB)/8, $0x0800000000000000
GLOBL ceiling<>(SB), RODATA|NOPTR, $8

// func leastLossesAVX2(weights *int64, rows, stride int, prices, losses, parents *int64, n int, floor int64)
TEXT ·leastLossesAVX2(SB), NOSPLIT, $0-64
	MOVQ         weights+0(FP), SI
	MOVQ         rows+8(FP), BX
	MOVQ         stride+16(FP), DX
	MOVQ         prices+24(FP), DI
	MOVQ         losses+32(FP), R9
	MOVQ         parents+40(FP), R10
	MOVQ         n+48(FP), CX
	VPBROADCASTQ ceiling<>(SB), Y7
	VPBROADCASTQ floor+56(FP), Y8
	VPSUBQ       Y8, Y7, Y8
	VPXOR        Y9, Y9, Y9        // the row
	VPCMPEQQ     Y10, Y10, Y10     // -1

row:
	VMOVDQA Y8, Y4
	XORQ    AX, AX

best:
	VPADDQ  (DI)(AX*8), Y7, Y0
	VPSUBQ  (SI)(AX*8), Y0, Y0
	VMINPD  Y0, Y4, Y4
	ADDQ    $4, AX
	CMPQ    AX, CX
	JLT     best
	VPERMQ  $0x4e, Y4, Y0
	VMINPD  Y0, Y4, Y4
	VPSHUFD $0x4e, Y4, Y0
	VMINPD  Y0, Y4, Y4
	VPSUBQ  Y4, Y7, Y4
	XORQ    AX, AX

lower:
	VPADDQ    (DI)(AX*8), Y4, Y0
	VPSUBQ    (SI)(AX*8), Y0, Y0
	VMOVDQU   (R9)(AX*8), Y1
	VMOVDQU   (R10)(AX*8), Y2
	VPCMPGTQ  Y0, Y1, Y3
	VBLENDVPD Y3, Y0, Y1, Y1
	VBLENDVPD Y3, Y9, Y2, Y2
	VMOVDQU   Y1, (R9)(AX*8)
	VMOVDQU   Y2, (R10)(AX*8)
	ADDQ      $4, AX
	CMPQ      AX, CX
	JLT       lower

	LEAQ   (SI)(DX*8), SI
	VPSUBQ Y10, Y9, Y9
	DECQ   BX
	JNE    row
	VZEROUPPER
	RET

// func laneMaximaAVX2(weights, prices *int64, n int, maxima *[lanes]int64)
TEXT ·laneMaximaAVX2(SB), NOSPLIT, $0-32
	MOVQ weights+0(FP), SI
	MOVQ prices+8(FP), DI
	MOVQ n+16(FP), CX
	MOVQ maxima+24(FP), DX
	XORQ AX, AX
	VALUES(0, Y4)
	VALUES(32, Y5)
	VALUES(64, Y6)
	VALUES(96, Y7)

loop:
	KEEP_GREATER(0, Y4)
	KEEP_GREATER(32, Y5)
	KEEP_GREATER(64, Y6)
	KEEP_GREATER(96, Y7)
	ADDQ $16, AX
	CMPQ AX, CX
	JLT  loop

	VMOVDQU Y4, 0(DX)
	VMOVDQU Y5, 32(DX)
	VMOVDQU Y6, 64(DX)
	VMOVDQU Y7, 96(DX)
	VZEROUPPER
	RET

#define ABOVE(offset, to) \
	VALUES(offset, to); \
	VPCMPGTQ Y8, to, to

#define ADD_BITS(from) \
	SHLL      $4, DX;   \
	VMOVMSKPD from, BX; \
	ORL       BX, DX

// func nextAboveAVX2(weights, prices *int64, n, from int, bar int64) (start int, above uint32)
TEXT ·nextAboveAVX2(SB), NOSPLIT, $0-52
	MOVQ         weights+0(FP), SI
	MOVQ         prices+8(FP), DI
	MOVQ         n+16(FP), CX
	MOVQ         from+24(FP), AX
	VPBROADCASTQ bar+32(FP), Y8
	XORL         DX, DX

loop:
	CMPQ   AX, CX
	JGE    done
	ABOVE(0, Y0)
	ABOVE(32, Y1)
	ABOVE(64, Y2)
	ABOVE(96, Y3)
	VPOR   Y0, Y1, Y4
	VPOR   Y2, Y3, Y5
	VPOR   Y4, Y5, Y4
	VPTEST Y4, Y4
	JNE    found
	ADDQ   $16, AX
	JMP    loop

found:
	ADD_BITS(Y3)
	ADD_BITS(Y2)
	ADD_BITS(Y1)
	ADD_BITS(Y0)

done:
	MOVQ AX, start+40(FP)
	MOVL DX, above+48(FP)
	VZEROUPPER
	RET

//go:build !noasm && !safe && !gccgo

#include "go_asm.h"
#include "textflag.h"

// AVX2 cannot turn a float64 into an int64. But in the sum of a whole number
// and 1.5·2⁵², the low bits are that number. Adding 1.5·2⁸⁴ does the same for
// its multiples of 2³², so the two parts are converted apart.
DATA constants<>+0(SB)/8, $0x4338000000000000
DATA constants<>+8(SB)/8, $0x4538000000000000
DATA constants<>+16(SB)/8, $1.0
GLOBL constants<>(SB), RODATA|NOPTR, $24

#define AT_MOST $2
#define BELOW $1
#define NOT_AT_MOST $6
#define TO_NEAREST $8
#define UPWARDS $10

// func convertRowAVX2(c *Converter, units *int64, weights *float64, n int) (done int)
TEXT ·convertRowAVX2(SB), NOSPLIT, $0-40
	MOVQ         c+0(FP), BX
	MOVQ         units+8(FP), DI
	MOVQ         weights+16(FP), SI
	MOVQ         n+24(FP), CX
	VBROADCASTSD constants<>+0(SB), Y6
	VBROADCASTSD constants<>+8(SB), Y7
	VBROADCASTSD Converter_sign(BX), Y8
	VBROADCASTSD Converter_floor(BX), Y9
	VBROADCASTSD Converter_factor(BX), Y10
	VBROADCASTSD Converter_least(BX), Y11
	VBROADCASTSD Converter_most(BX), Y12
	VPBROADCASTQ Converter_absent(BX), Y13
	VBROADCASTSD Converter_sliver(BX), Y14
	VBROADCASTSD constants<>+16(SB), Y5
	MOVQ         Converter_sliver(BX), R8
	MOVBLZX      Converter_divides(BX), R9
	ORQ          R9, R8
	XORQ         AX, AX

loop:
	PREFETCHT0 3072(SI)(AX*8)
	VMULPD     (SI)(AX*8), Y8, Y0  // the gains
	VCMPPD     AT_MOST, Y9, Y0, Y4 // which are absent
	TESTQ      R8, R8
	JNE        unusual

upwards:
	VMULPD   Y10, Y0, Y1
	VROUNDPD UPWARDS, Y1, Y1

rounded:
	VANDNPD   Y1, Y4, Y1
	VCMPPD    NOT_AT_MOST, Y12, Y1, Y2
	VTESTPD   Y2, Y2
	JNE       done
	VMAXPD    Y11, Y1, Y1
	VADDPD    Y7, Y1, Y2
	VSUBPD    Y7, Y2, Y3
	VSUBPD    Y3, Y1, Y1
	VADDPD    Y6, Y1, Y1
	VPSUBQ    Y6, Y1, Y1
	VPSLLQ    $32, Y2, Y2
	VPADDQ    Y2, Y1, Y1
	VBLENDVPD Y4, Y13, Y1, Y1
	VMOVDQU   Y1, (DI)(AX*8)
	ADDQ      $4, AX
	CMPQ      AX, CX
	JLT       loop

done:
	MOVQ AX, done+32(FP)
	VZEROUPPER
	RET

unusual:
	TESTQ     R9, R9
	JNE       decimal
	VXORPD    Y1, Y1, Y1
	VCMPPD    BELOW, Y0, Y1, Y1
	VMAXPD    Y14, Y0, Y2
	VBLENDVPD Y1, Y2, Y0, Y0
	JMP       upwards

decimal:
	VMULPD   Y10, Y0, Y1
	VROUNDPD TO_NEAREST, Y1, Y1
	VDIVPD   Y10, Y1, Y2
	VCMPPD   BELOW, Y0, Y2, Y2
	VANDPD   Y5, Y2, Y2
	VADDPD   Y2, Y1, Y1
	JMP      rounded

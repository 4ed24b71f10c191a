package primitive

import "reflect"

// IsNil reports whether v is nil, or holds a nil pointer or function. A nil slice
// or map does not count, since its methods can work.
func IsNil(v any) bool {
	switch value := reflect.ValueOf(v); value.Kind() {
	case reflect.Pointer, reflect.Func:
		return value.IsNil()
	}
	return v == nil
}

// OrZero returns p, or if that is nil, a pointer to a new zero value.
func OrZero[T any](p *T) *T {
	if p == nil {
		return new(T)
	}
	return p
}

/* What the translated code expects, under TeaVM's names: objects, arrays and Java's arithmetic. */
#ifndef CL450_JAVA_H
#define CL450_JAVA_H

#include <float.h>
#include <math.h>
#include <stddef.h>
#include <stdint.h>
#include <string.h>

#include "call.h"

/* ---- Objects ---- */

#define TEAVM_FIELD(object, type, name) (((type *)(object))->name)
#define TEAVM_METHOD(object, table, name) (((table *)((TeaVM_Object *)(object))->type)->name)
#define TEAVM_CLASS_OF(object) (((TeaVM_Object *)(object))->type)
#define teavm_getClassObject(type) ((void *)(type)) /* which can only be compared */
#define TEAVM_GET_STRING(index) teavm_stringPool[index]
#define TEAVM_STRING(length, hash, text)                                                           \
  &(TeaVM_String) {                                                                                \
    {.type = (TeaVM_Class *)&jl_String_Cls},                                                       \
        &(TeaVM_Array){{.type = (TeaVM_Class *)&Arr_C_Cls}, (length), (void *)(text)}, (hash)      \
  }
#define TEAVM_STRING_FROM_CODES(length, hash, ...)                                                 \
  TEAVM_STRING(length, hash, ((java_char[]){__VA_ARGS__}))
#define meth_otr_Allocator_allocate(type) new_object((TeaVM_Class *)(type))

static inline void *new_object(TeaVM_Class *type) { return allocate(type, (size_t)type->size); }

static inline int32_t teavm_instanceof(const void *object, void *type,
                                       int32_t (*is_supertype)(TeaVM_Class *, TeaVM_Class *)) {
  return object != NULL && is_supertype(type, ((const TeaVM_Object *)object)->type);
}

static inline void teavm_initializeClass(const TeaVM_Class *type, void (*initialize)(void)) {
  if (type->flags == 0) {
    initialize();
  }
}

/* ---- Exceptions: one ends the call into the library, and the linker allows no handler ---- */

#define meth_otr_ExceptionHandling_throwException throw_exception
#define TEAVM_UNREACHABLE

OPERATOR void *teavm_nullCheck(void *object) {
  if (object == NULL) {
    fail("an internal error: a null reference");
  }
  return object;
}

/* ---- Arrays ---- */

#define meth_otr_Allocator_allocateArray(type, length) new_array((TeaVM_Class *)(type), length)
#define teavm_getArrayClass(itemType) (&array_of_objects)
#define teavm_checkUpperBound teavm_checkBounds

OPERATOR void check_range(const void *array, int32_t index, int32_t count) {
  if ((uint64_t)(uint32_t)index + (uint32_t)count > (uint32_t)TEAVM_ARRAY_LENGTH(array)) {
    fail("an internal error: an index out of bounds");
  }
}

OPERATOR int32_t teavm_checkBounds(int32_t index, const void *array) {
  if ((uint32_t)index >= (uint32_t)TEAVM_ARRAY_LENGTH(array)) {
    fail("an internal error: an index out of bounds");
  }
  return index;
}

OPERATOR int32_t teavm_checkLowerBound(int32_t index) {
  if (index < 0) {
    fail("an internal error: an index out of bounds");
  }
  return index;
}

/* The elements of a long array begin with a cache line, so that no vector lies across two. */
static inline void *new_array(TeaVM_Class *type, int32_t length) {
  if (length < 0 || length > INT32_MAX / 16) {
    fail("an internal error: an array of an impossible length");
  }
  size_t bytes = (size_t)length * (size_t)type->size;
  size_t alignment = bytes < 1024 ? 8 : 64;
  TeaVM_Array *array = allocate(type, sizeof *array + alignment + bytes);
  char *end = (char *)(array + 1);
  array->length = length;
  array->data = end + (0 - (uintptr_t)end) % alignment;
  return array;
}

/* Only for two dimensions. */
static inline void *meth_otr_Allocator_allocateMultiArray(TeaVM_Class *type, const int32_t *lengths,
                                                          int32_t dimensions) {
  if (dimensions != 2) {
    fail("an internal error: an array of too many dimensions");
  }
  TeaVM_Array *rows = new_array(&array_of_objects, lengths[0]);
  for (int32_t i = 0; i < lengths[0]; i++) {
    TEAVM_ARRAY_AT(rows, void *, i) = new_array(type, lengths[1]);
  }
  return rows;
}

static inline void Natives_arraycopy(TeaVM_Array *from, int32_t from_index, TeaVM_Array *to,
                                     int32_t to_index, int32_t count) {
  check_range(teavm_nullCheck(from), from_index, count);
  check_range(teavm_nullCheck(to), to_index, count);
  size_t size = (size_t)from->parent.type->size;
  memmove((char *)to->data + size * (size_t)to_index,
          (const char *)from->data + size * (size_t)from_index, size * (size_t)count);
}

static inline void *Natives_copyOf(TeaVM_Array *array, int32_t length) {
  int32_t old = TEAVM_ARRAY_LENGTH(teavm_nullCheck(array));
  TeaVM_Array *copy = new_array(array->parent.type, length);
  Natives_arraycopy(array, 0, copy, 0, length < old ? length : old);
  return copy;
}

static inline void *Natives_clone(TeaVM_Array *array) {
  return Natives_copyOf(array, TEAVM_ARRAY_LENGTH(array));
}

static inline void *Natives_holdWeakly(void *object) {
  TeaVM_Array *holder = new_array(&weak_reference, 1);
  TEAVM_ARRAY_AT(holder, void *, 0) = object;
  return holder;
}

static inline void *Natives_held(void *holder) { return TEAVM_ARRAY_AT(holder, void *, 0); }

/* ---- Eight bytes as a number. Compilers turn these into one load or store ---- */

OPERATOR uint64_t swap_bytes(uint64_t value) {
  value = (value & 0x00FF00FF00FF00FFU) << 8 | (value >> 8 & 0x00FF00FF00FF00FFU);
  value = (value & 0x0000FFFF0000FFFFU) << 16 | (value >> 16 & 0x0000FFFF0000FFFFU);
  return value << 32 | value >> 32;
}

OPERATOR uint64_t little_endian(uint64_t value) {
  const uint16_t one = 1;
  return *(const uint8_t *)&one == 1 ? value : swap_bytes(value);
}

OPERATOR int64_t Natives_getLittleEndian(const TeaVM_Array *bytes, int32_t index) {
  uint64_t value;
  check_range(bytes, index, sizeof value);
  memcpy(&value, (const char *)bytes->data + (uint32_t)index, sizeof value);
  return (int64_t)little_endian(value);
}

OPERATOR int64_t Natives_getBigEndian(const TeaVM_Array *bytes, int32_t index) {
  return (int64_t)swap_bytes((uint64_t)Natives_getLittleEndian(bytes, index));
}

OPERATOR void Natives_setLittleEndian(TeaVM_Array *bytes, int32_t index, int64_t value) {
  uint64_t stored = little_endian((uint64_t)value);
  check_range(bytes, index, sizeof stored);
  memcpy((char *)bytes->data + (uint32_t)index, &stored, sizeof stored);
}

/* ---- Arithmetic that wraps, and shifts by the count's low bits ---- */

#define TEAVM_TO_BYTE(value) ((int8_t)(value))
#define TEAVM_TO_SHORT(value) ((int16_t)(value))
#define TEAVM_TO_CHAR(value) ((java_char)(value))
#define COMPARE(a, b) ((a) < (b) ? -1 : (a) > (b))
#define teavm_compare_i32 COMPARE
#define teavm_compare_i64 COMPARE
#define teavm_compare_float COMPARE /* no sample is ever NaN */
#define teavm_compare_float_less COMPARE
#define teavm_compare_double(a, b) ((a) < (b) ? -1 : (a) != (b))
#define teavm_compare_double_less(a, b) ((a) > (b) ? 1 : -((a) != (b)))
#define teavm_compare_u32(a, b) COMPARE((uint32_t)(a), (uint32_t)(b))
#define teavm_compare_u64(a, b) COMPARE((uint64_t)(a), (uint64_t)(b))

#define ARITHMETIC(bits, S, U)                                                                     \
  OPERATOR S Natives_add##bits(S a, S b) { return (S)((U)a + (U)b); }                              \
  OPERATOR S Natives_subtract##bits(S a, S b) { return (S)((U)a - (U)b); }                         \
  OPERATOR S Natives_multiply##bits(S a, S b) { return (S)((U)a * (U)b); }                         \
  OPERATOR S Natives_negate##bits(S a) { return (S)(0 - (U)a); }                                   \
  OPERATOR S Natives_shift_left##bits(S a, int32_t n) { return (S)((U)a << (n & ((bits)-1))); }    \
  OPERATOR S Natives_shift_right##bits(S a, int32_t n) { return a >> (n & ((bits)-1)); }           \
  OPERATOR S Natives_shift_right_unsigned##bits(S a, int32_t n) {                                  \
    return (S)((U)a >> (n & ((bits)-1)));                                                          \
  }                                                                                                \
  OPERATOR S Natives_divide##bits(S a, S b) {                                                      \
    if (b == 0) {                                                                                  \
      fail("an internal error: a division by zero");                                               \
    }                                                                                              \
    return b == -1 ? Natives_negate##bits(a) : a / b;                                              \
  }                                                                                                \
  OPERATOR S Natives_modulo##bits(S a, S b) {                                                      \
    return a - Natives_multiply##bits(Natives_divide##bits(a, b), b);                              \
  }                                                                                                \
  static inline S Natives_saturate##bits(double a) {                                               \
    return isnan(a)                       ? 0                                                      \
           : a >= (double)INT##bits##_MAX ? INT##bits##_MAX                                        \
           : a <= (double)INT##bits##_MIN ? INT##bits##_MIN                                        \
                                          : (S)a;                                                  \
  }

ARITHMETIC(32, int32_t, uint32_t)
ARITHMETIC(64, int64_t, uint64_t)

/* ---- Floats, rounded after each operation ---- */

/* Where the compiler could fuse or reorder operations, the value is hidden from it, which also keeps
 * it from making vectors. Through memory a value loses any excess precision too, but slowly. */
OPERATOR float rounded(float value) {
#if defined(__STRICT_ANSI__) && defined(__GCC_IEC_559) && __GCC_IEC_559 > 0 && FLT_EVAL_METHOD == 0
  /* gcc keeps to the standard. */
#elif (defined(__wasm__) || defined(__SSE_MATH__)) && !defined(__FMA__) && !defined(__FMA4__) &&    \
    !defined(__AVX512F__) && !defined(__FAST_MATH__) && !defined(__ASSOCIATIVE_MATH__)
  /* There is no instruction that fuses. */
#elif defined(__GNUC__) && defined(__SSE_MATH__)
  __asm__("" : "+x"(value));
#elif defined(__GNUC__) && defined(__aarch64__)
  __asm__("" : "+w"(value));
#elif defined(__GNUC__) && defined(__ARM_FP)
  __asm__("" : "+t"(value));
#else
  volatile float stored = value;
  value = stored;
#endif
  return value;
}

OPERATOR float Natives_add_float(float a, float b) { return rounded(a + b); }
OPERATOR float Natives_subtract_float(float a, float b) { return rounded(a - b); }
OPERATOR float Natives_multiply_float(float a, float b) { return rounded(a * b); }
OPERATOR float Natives_divide_float(float a, float b) { return rounded(a / b); }

/* Doubles are rare, so they take the slow way. */
static inline double rounded_double(double value) {
  volatile double stored = value;
  return stored;
}

static inline double Natives_add_double(double a, double b) { return rounded_double(a + b); }
static inline double Natives_subtract_double(double a, double b) { return rounded_double(a - b); }
static inline double Natives_multiply_double(double a, double b) { return rounded_double(a * b); }
static inline double Natives_divide_double(double a, double b) { return rounded_double(a / b); }

#define Natives_sin sin
#define Natives_cos cos
#define Natives_pow pow
#define Natives_sqrt sqrt

static inline int64_t teavm_reinterpretDoubleToLong(double value) {
  int64_t bits;
  memcpy(&bits, &value, sizeof bits);
  return bits;
}

OPERATOR int32_t Natives_floatToRawIntBits(float value) {
  int32_t bits;
  memcpy(&bits, &value, sizeof bits);
  return bits;
}

#endif

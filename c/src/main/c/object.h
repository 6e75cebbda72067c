/* How Java's objects and arrays lie in memory, under TeaVM's names. */
#ifndef CL450_OBJECT_H
#define CL450_OBJECT_H

#include <limits.h>
#include <stddef.h>
#include <stdint.h>

#ifdef __GNUC__
#pragma GCC diagnostic ignored "-Wunused-function" /* each library uses only some of the glue */
#endif

/* What stands for an operator of Java is inlined even at -Os, which is otherwise five times slower. */
#if defined(__GNUC__) && defined(__OPTIMIZE_SIZE__)
#define OPERATOR static inline __attribute__((always_inline))
#else
#define OPERATOR static inline
#endif

/* For the functions that the translator wants inlined, and those that it wants kept out of the way. */
#ifdef __GNUC__
#define HOT static inline __attribute__((always_inline))
#define RARE static __attribute__((noinline))
#else
#define HOT static inline
#define RARE static
#endif

/* Whatever is zeroed is permanent: constants, and arrays that stand for the caller's memory. */
enum life { PERMANENT, UNMARKED, MARKED };

typedef struct TeaVM_Object {
  struct TeaVM_Class *type;
  struct TeaVM_Object *next;    /* in its heap */
  struct TeaVM_Object *pending; /* while its references wait to be marked */
  enum life life;
} TeaVM_Object;

typedef struct TeaVM_Class {
  TeaVM_Object object;            /* so that it can be its own java.lang.Class */
  int32_t tag;                    /* for instanceof: its subclasses have the next ones */
  int32_t size;                   /* of an object, or of an array's element */
  int32_t flags;                  /* 1 once its static initialiser has been started */
  struct TeaVM_Class *itemType;   /* only for an array */
  struct TeaVM_Class *superclass;
  const int16_t *layout;          /* how many references it adds, and their offsets */
} TeaVM_Class;

/* No element has this type, so a compiler knows that a store to one leaves every length alone. */
#if LONG_MAX == INT32_MAX
typedef long array_length;
#else
typedef long long array_length;
#endif

/* The elements are behind a pointer, so that an array can be the caller's memory. */
typedef struct TeaVM_Array {
  TeaVM_Object parent;
  array_length length;
  void *data;
} TeaVM_Array;

typedef uint_least16_t java_char;
#define char16_t java_char

typedef struct TeaVM_String {
  TeaVM_Object parent;
  TeaVM_Array *characters;
  int32_t hashCode;
} TeaVM_String;

#define TEAVM_ALIGN(size, unit) (((size) + (unit)-1) / (unit) * (unit))
#define TEAVM_ARRAY_AT(array, type, index) (((type *)((TeaVM_Array *)(array))->data)[index])

static TeaVM_Class array_of_objects = {.size = sizeof(void *), .itemType = &array_of_objects};

/* An array of one object, which each collection empties. */
static TeaVM_Class weak_reference = {.size = sizeof(void *)};

/* Knowing that it is not negative, a compiler drops more checks. */
OPERATOR int32_t TEAVM_ARRAY_LENGTH(const void *array) {
  int32_t length = (int32_t)((const TeaVM_Array *)array)->length;
#ifdef __GNUC__
  if (length < 0) {
    __builtin_unreachable();
  }
#endif
  return length;
}

/* The caller's memory as a Java array. */
static inline TeaVM_Array borrow(void *type, const void *data, size_t length) {
  static const char nothing[1];
  return (TeaVM_Array){{.type = type},
                       (array_length)(length < INT32_MAX ? length : INT32_MAX),
                       (void *)(data == NULL ? nothing : data)};
}

#endif

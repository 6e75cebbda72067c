/* A chip's objects. Garbage is collected only between calls, when the chip is the only root. */
#ifndef CL450_HEAP_H
#define CL450_HEAP_H

#include <stdlib.h>
#include <string.h>

#include "object.h"

/* Playing allocates nothing. This much comes only of snapshots and of changes in size. */
#define COLLECT_AFTER_BYTES 65536

struct heap {
  TeaVM_Object *objects;
  size_t fresh_bytes; /* allocated since the last collection */
};

/* A zeroed object, or NULL. */
static TeaVM_Object *heap_allocate(struct heap *heap, size_t size) {
  TeaVM_Object *object = calloc(1, size);
  if (object != NULL) {
    object->life = UNMARKED;
    object->next = heap->objects;
    heap->objects = object;
    heap->fresh_bytes += size;
  }
  return object;
}

/* The recursion is as deep as the chip's wiring, whatever the data. */
static void mark(TeaVM_Object *object) { /* NOLINT(misc-no-recursion) */
  if (object == NULL || object->life != UNMARKED) {
    return;
  }
  object->life = MARKED;
  if (object->type == &array_of_objects) {
    for (int32_t i = 0; i < TEAVM_ARRAY_LENGTH(object); i++) {
      mark(TEAVM_ARRAY_AT(object, void *, i));
    }
  }
  for (const TeaVM_Class *type = object->type; type != NULL; type = type->superclass) {
    for (int i = 1; type->layout != NULL && i <= type->layout[0]; i++) {
      void *field;
      memcpy(&field, (char *)object + type->layout[i], sizeof field);
      mark(field);
    }
  }
}

/* Frees all that cannot be reached from the root; with NULL, everything. */
static void heap_collect(struct heap *heap, void *root) {
  mark(root);
  for (TeaVM_Object **link = &heap->objects; *link != NULL;) {
    TeaVM_Object *object = *link;
    if (object->life == MARKED) {
      object->life = UNMARKED;
      link = &object->next;
    } else {
      *link = object->next;
      free(object);
    }
  }
  heap->fresh_bytes = 0;
}

#endif

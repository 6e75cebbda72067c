/* A handle's objects. Garbage is collected between calls, when the handle has the only root, and when
 * the decoder reads, when its waiting functions have listed theirs. */
#ifndef CL450_HEAP_H
#define CL450_HEAP_H

#include <stdbool.h>
#include <stdlib.h>
#include <string.h>

#include "object.h"

/* A chip that plays allocates nothing. Each live object adds to this, to keep the cost linear. */
enum { COLLECT_AFTER_BYTES = 65536, BYTES_PER_LIVE_OBJECT = 32 };

struct heap {
  TeaVM_Object *objects;
  size_t fresh_bytes;  /* allocated since the last collection */
  size_t live_objects; /* after it */
};

static inline bool heap_is_due(const struct heap *heap) {
  return heap->fresh_bytes > COLLECT_AFTER_BYTES + BYTES_PER_LIVE_OBJECT * heap->live_objects;
}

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

static inline void reach(TeaVM_Object *object, TeaVM_Object **pending) {
  if (object != NULL && object->life == UNMARKED) {
    object->life = MARKED;
    object->pending = *pending;
    *pending = object;
  }
}

/* Keeps all that can be reached from a root through the next collection. */
static void heap_mark(void *root) {
  TeaVM_Object *pending = NULL;
  reach(root, &pending);
  while (pending != NULL) {
    TeaVM_Object *object = pending;
    pending = object->pending;
    if (object->type == &weak_reference) {
      TEAVM_ARRAY_AT(object, void *, 0) = NULL;
    }
    for (int32_t i = 0; object->type == &array_of_objects && i < TEAVM_ARRAY_LENGTH(object); i++) {
      reach(TEAVM_ARRAY_AT(object, void *, i), &pending);
    }
    for (const TeaVM_Class *type = object->type; type != NULL; type = type->superclass) {
      for (int i = 1; type->layout != NULL && i <= type->layout[0]; i++) {
        void *field;
        memcpy(&field, (char *)object + type->layout[i], sizeof field);
        reach(field, &pending);
      }
    }
  }
}

/* Frees all that is not marked and cannot be reached from the root; with NULL, everything. */
static void heap_collect(struct heap *heap, void *root) {
  heap_mark(root);
  heap->live_objects = 0;
  for (TeaVM_Object **link = &heap->objects; *link != NULL;) {
    TeaVM_Object *object = *link;
    if (object->life == MARKED) {
      object->life = UNMARKED;
      heap->live_objects++;
      link = &object->next;
    } else {
      *link = object->next;
      free(object);
    }
  }
  heap->fresh_bytes = 0;
}

#endif

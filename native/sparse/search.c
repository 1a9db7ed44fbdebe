/*
 * Lanczos can miss copies of a repeated frequency. So each run starts afresh with the modes so far
 * projected out, and its largest eigenvalue shows that none is missing above that value.
 */
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "sparse.h"

#define FIRST_BATCH 12
#define LARGEST_BATCH 200
#define CHECK_BATCH 2
/* Eigenvalues this close, relatively, are one repeated frequency. */
#define REPEATED 2e-6
/* A frequency that repeats more often than this past the last wanted mode is left incomplete. */
#define MOST_REPEATS 100

static int by_frequency(const void *a, const void *b) {
  double first = ((const mode *)a)->eigenvalue, second = ((const mode *)b)->eigenvalue;
  return (first < second) - (first > second);
}

/* Writes a mode's mass-normalised shape, which may take the place of its eigenvector. */
static int shape_of(pencil *p, mode *m, double *shape) {
  if (!pencil_shape(p, memmove(shape, m->vector, p->size * sizeof *shape))) return 0;
  double omega = 1 / sqrt(m->eigenvalue);
  for (size_t i = 0; i < p->size; i++) shape[i] *= omega;
  for (size_t k = 0; k < 3; k++) m->participation[k] = dot(p->size, shape, p->loads + k * p->size);
  return 1;
}

static int is_excited(const modecomb_request *request, int axis) {
  if (request->directions) return request->directions >> axis & 1;
  return request->vertical_excited || axis != (request->vertical < 0 ? 2 : request->vertical);
}

/* Returns how many modes meet the request, or 0 if those found so far do not. */
static size_t needed(const pencil *p, const modecomb_request *request, const mode_list *found) {
  if (request->modes > 0) return found->count >= (size_t)request->modes ? (size_t)request->modes : 0;
  double carried[3] = {0, 0, 0};
  for (size_t j = 0; j < found->count; j++) {
    int reached = 1;
    for (int k = 0; k < 3; k++) {
      carried[k] += pow(found->items[j].participation[k], 2);
      if (is_excited(request, k) && carried[k] < request->mass_target * p->total_mass[k]) reached = 0;
    }
    if (reached || j + 1 == MODECOMB_MOST_MODES) return j + 1;
  }
  return 0;
}

static size_t count_from(const mode_list *found, double eigenvalue) {
  size_t count = 0;
  while (count < found->count && found->items[count].eigenvalue >= eigenvalue) count++;
  return count;
}

/* Runs Lanczos once more. `*largest` becomes the largest eigenvalue that was missing, or 0. */
static int32_t extend(pencil *p, mode_list *found, size_t batch, double *largest, char *message) {
  size_t before = found->count;
  int32_t status = lanczos_extend(p, found, batch, message);
  double *shape = malloc(p->size * sizeof *shape);
  *largest = 0;
  for (size_t j = before; !status && j < found->count; j++) {
    if (!shape || !shape_of(p, &found->items[j], shape)) status = OUT_OF_MEMORY(message);
    *largest = fmax(*largest, found->items[j].eigenvalue);
  }
  free(shape);
  if (found->count) qsort(found->items, found->count, sizeof *found->items, by_frequency);
  return status;
}

/* Returns how many modes to hand over, or 0 if one that matters may still be missing. */
static size_t settled(const mode_list *found, size_t need, double largest_missing) {
  if (need == 0) return largest_missing == 0 ? found->count : 0;
  double last = found->items[need - 1].eigenvalue;
  size_t with_repeats = count_from(found, last * (1 - REPEATED));
  int complete = largest_missing < last * (1 - REPEATED);
  int endless = largest_missing < last * (1 + REPEATED) && with_repeats > need + MOST_REPEATS;
  return complete || endless ? with_repeats : 0;
}

int32_t search_modes(pencil *p, const modecomb_request *request, mode_list *found, char *message) {
  size_t keep = 0, need = 0, check = CHECK_BATCH;
  double largest_missing = 1;
  while (keep == 0 && largest_missing > 0) {
    size_t batch = request->modes > 0 ? request->modes - found->count : found->count + FIRST_BATCH;
    if (need) {
      batch = check;
      check += check < LARGEST_BATCH ? check : 0;
    }
    int32_t status = extend(p, found, batch < LARGEST_BATCH ? batch : LARGEST_BATCH, &largest_missing, message);
    if (status) return status;
    need = needed(p, request, found);
    keep = settled(found, need, largest_missing);
  }
  while (found->count > keep) free(found->items[--found->count].vector);
  for (size_t j = 0; j < keep; j++) {
    if (!shape_of(p, &found->items[j], found->items[j].vector)) return OUT_OF_MEMORY(message);
  }
  return MODECOMB_OK;
}

/* The sparse solver behind modecomb_solver.h. Its responses are the DOFs' displacements. */
#include <inttypes.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "sparse.h"

struct modecomb_model {
  pencil matrices;
  mode_list modes;
};

int32_t modecomb_version(void) { return MODECOMB_VERSION; }

int32_t modecomb_open(const modecomb_request *request, modecomb_model **model, modecomb_info *info,
                      char *message) {
  if (request->format != MODECOMB_FORMAT_MATRICES) {
    return REPORT(MODECOMB_BAD_INPUT, message,
                  "the sparse solver takes only a .json or .yaml model whose type is matrices or storeys");
  }
  if (*request->options) return REPORT(MODECOMB_BAD_INPUT, message, "the sparse solver has no solver-options");
  modecomb_model *m = calloc(1, sizeof *m);
  if (!m) return OUT_OF_MEMORY(message);
  int32_t status = pencil_open(&m->matrices, request->path, message);
  if (!status) status = search_modes(&m->matrices, request, &m->modes, message);
  if (status) {
    modecomb_close(m);
    return status;
  }
  memcpy(info->mass, m->matrices.total_mass, sizeof info->mass);
  info->modes = (int32_t)m->modes.count;
  info->responses = (int32_t)m->matrices.size;
  info->has_static = 1;
  *model = m;
  return MODECOMB_OK;
}

int32_t modecomb_read_modes(modecomb_model *model, double *omega, double *participation,
                            double *damping, char *message) {
  (void)damping, (void)message;
  for (size_t j = 0; j < model->modes.count; j++) {
    const mode *m = &model->modes.items[j];
    omega[j] = 1 / sqrt(m->eigenvalue);
    memcpy(participation + 3 * j, m->participation, sizeof m->participation);
  }
  return MODECOMB_OK;
}

int32_t modecomb_read_names(modecomb_model *model, int32_t first, int32_t count, char *names,
                            int32_t *kinds, char *message) {
  (void)model, (void)message;
  for (int32_t i = 0; i < count; i++) {
    snprintf(names + (size_t)i * MODECOMB_NAME_SIZE, MODECOMB_NAME_SIZE, "dof/%" PRId32 "/u", first + i + 1);
    kinds[i] = MODECOMB_DISPLACEMENT;
  }
  return MODECOMB_OK;
}

int32_t modecomb_read_modal(modecomb_model *model, int32_t first, int32_t count, double *values,
                            char *message) {
  (void)message;
  for (size_t j = 0; j < model->modes.count; j++) {
    memcpy(values + j * count, model->modes.items[j].vector + first, count * sizeof *values);
  }
  return MODECOMB_OK;
}

int32_t modecomb_read_static(modecomb_model *model, int32_t first, int32_t count, double *values,
                             char *message) {
  (void)message;
  const pencil *p = &model->matrices;
  for (size_t k = 0; k < 3; k++) {
    memcpy(values + k * count, p->statics + k * p->size + first, count * sizeof *values);
  }
  return MODECOMB_OK;
}

void modecomb_close(modecomb_model *model) {
  for (size_t j = 0; j < model->modes.count; j++) free(model->modes.items[j].vector);
  free(model->modes.items);
  pencil_close(&model->matrices);
  free(model);
}

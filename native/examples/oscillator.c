/*
 * The smallest solver with a model format of its own: a text file that holds the mass and the
 * stiffness of one oscillator along x.
 */
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

#include "modecomb_solver.h"

struct modecomb_model {
  double mass, stiffness;
};

int32_t modecomb_version(void) { return MODECOMB_VERSION; }

int32_t modecomb_open(const modecomb_request *request, modecomb_model **model, modecomb_info *info,
                      char *message) {
  modecomb_model read = {0, 0};
  FILE *file = request->format == MODECOMB_FORMAT_OWN ? fopen(request->path, "r") : NULL;
  int numbers = file ? fscanf(file, "%lf %lf", &read.mass, &read.stiffness) : 0;
  if (file) fclose(file);
  if (numbers != 2 || !(read.mass > 0 && read.stiffness > 0)) {
    snprintf(message, MODECOMB_MESSAGE_SIZE, "expected a positive mass and a positive stiffness");
    return MODECOMB_BAD_INPUT;
  }
  *model = malloc(sizeof read);
  if (!*model) return MODECOMB_FAILURE;
  **model = read;
  info->modes = 1;
  info->responses = 2;
  info->mass[0] = read.mass;
  info->mass[1] = info->mass[2] = 0;
  return MODECOMB_OK;
}

int32_t modecomb_read_modes(modecomb_model *model, double *omega, double *participation,
                            double *damping, char *message) {
  (void)damping, (void)message;
  omega[0] = sqrt(model->stiffness / model->mass);
  participation[0] = sqrt(model->mass);
  participation[1] = participation[2] = 0;
  return MODECOMB_OK;
}

int32_t modecomb_read_names(modecomb_model *model, int32_t first, int32_t count, char *names,
                            int32_t *kinds, char *message) {
  static const char *const name[] = {"mass/ux", "base/fx"};
  static const int32_t kind[] = {MODECOMB_DISPLACEMENT, MODECOMB_FORCE};
  (void)model, (void)message;
  for (int32_t i = 0; i < count; i++) {
    snprintf(names + i * MODECOMB_NAME_SIZE, MODECOMB_NAME_SIZE, "%s", name[first + i]);
    kinds[i] = kind[first + i];
  }
  return MODECOMB_OK;
}

int32_t modecomb_read_modal(modecomb_model *model, int32_t first, int32_t count, double *values,
                            char *message) {
  double shape = 1 / sqrt(model->mass);
  double response[] = {shape, model->stiffness * shape};
  (void)message;
  for (int32_t i = 0; i < count; i++) values[i] = response[first + i];
  return MODECOMB_OK;
}

void modecomb_close(modecomb_model *model) { free(model); }

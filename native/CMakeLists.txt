cmake_minimum_required(VERSION 3.18)
project(modecomb_native LANGUAGES C)

if(NOT CMAKE_BUILD_TYPE)
  set(CMAKE_BUILD_TYPE Release)
endif()
set(CMAKE_C_STANDARD 11)
set(CMAKE_C_VISIBILITY_PRESET hidden)
if(NOT MSVC)
  add_compile_options(-Wall -Wextra -Wpedantic -Werror)
  link_libraries(m)
endif()
include_directories(include)

find_path(ARPACK_INCLUDE arpack.h PATH_SUFFIXES arpack arpack-ng)
find_library(ARPACK_LIBRARY arpack)
find_path(CHOLMOD_INCLUDE cholmod.h PATH_SUFFIXES suitesparse)
find_library(CHOLMOD_LIBRARY cholmod)
if(NOT (ARPACK_INCLUDE AND ARPACK_LIBRARY AND CHOLMOD_INCLUDE AND CHOLMOD_LIBRARY))
  message(FATAL_ERROR "The sparse solver needs ARPACK and SuiteSparse. "
                      "On Debian: apt-get install libarpack2-dev libsuitesparse-dev")
endif()

add_library(modecomb_sparse SHARED sparse/interface.c sparse/pencil.c sparse/lanczos.c sparse/search.c)
target_include_directories(modecomb_sparse SYSTEM PRIVATE ${ARPACK_INCLUDE} ${CHOLMOD_INCLUDE})
target_link_libraries(modecomb_sparse PRIVATE ${ARPACK_LIBRARY} ${CHOLMOD_LIBRARY})

add_library(modecomb_oscillator SHARED examples/oscillator.c)

install(TARGETS modecomb_sparse)
install(FILES include/modecomb_solver.h TYPE INCLUDE)

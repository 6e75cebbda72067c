/* Goes before translated code, which has what compilers warn of. END_OF_TRANSLATED goes after it. */
#ifndef CL450_TRANSLATED_H
#define CL450_TRANSLATED_H

#include "java.h"
#include "kernels/twins.h"

#ifdef __GNUC__
#pragma GCC diagnostic push
#pragma GCC diagnostic ignored "-Wpragmas"
#pragma GCC diagnostic ignored "-Wunknown-warning-option"
#pragma GCC diagnostic ignored "-Wparentheses-equality"
#pragma GCC diagnostic ignored "-Wself-assign"
#pragma GCC diagnostic ignored "-Wtautological-overlap-compare"
#pragma GCC diagnostic ignored "-Wunused-but-set-parameter"
#pragma GCC diagnostic ignored "-Wunused-but-set-variable"
#pragma GCC diagnostic ignored "-Wunused-label"
#pragma GCC diagnostic ignored "-Wunused-parameter"
#pragma GCC diagnostic ignored "-Wunused-variable"
#pragma GCC diagnostic ignored "-Wdangling-pointer"
#define END_OF_TRANSLATED _Pragma("GCC diagnostic pop")
#else
#define END_OF_TRANSLATED
#endif

#endif

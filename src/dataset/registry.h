/* The datasets' definitions, for DATASETS. Other folders find them by name. */
#pragma once

#include "dataset/dataset.h"

extern const Dataset YEARS;
extern const Dataset BYZANTINE_LUNAR_CYCLE;
extern const Dataset GROSSETESTE_CONCURRENTS;

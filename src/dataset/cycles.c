/* Datasets with a row for each place in a cycle. */
#include "dataset/registry.h"

#include "reckoning/byzantine.h"
#include "reckoning/western.h"

static const Field LUNAR_FIELDS[] = {
    {.name = "lunar_cycle"},
    {.name = "golden_number"},
    {.name = "byzantine_epact"},
    {.name = "epact"},
    {.name = "embolismic"},
    {.name = "luna14"},
    {.name = "key"},
    {0},
};

const Dataset BYZANTINE_LUNAR_CYCLE = {
    .name = "byzantine_lunar_cycle",
    .meaning = "The 19 years of the moon, in Byzantine order",
    .rows = {1, LUNAR_CYCLE_YEARS},
    .year_of_row = year_of_period,
    .fields = LUNAR_FIELDS,
};

/* Holds a row's forward and backward rules to the reference. */
#ifndef RVRP_TEST_OP_CHECK_H
#define RVRP_TEST_OP_CHECK_H

#include "op-cases.h"

/* Asks each rule directly as well as through the driver, which answers for small sets without it. */
case_check check_rules;

#endif

#ifndef KAN_CONSTRUCTORS_PRODUCT_LISTS_H
#define KAN_CONSTRUCTORS_PRODUCT_LISTS_H

#include <kan/kan.h>

/* Gives a product that is not yet finalized those operations with lists as results that all its factors have.
 */
bool add_list_operations(KanCategory *product);

#endif

/**
 * The law that needs no tuning; docs/auto.md describes it. In this package a position is a share of
 * the bar, time counts the law's samples (ticks), and the peak is a maximum.
 */
@NullMarked
package org.stefan.controllers.internal.auto;

import org.jspecify.annotations.NullMarked;

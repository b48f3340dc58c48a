/**
 * The physics of a {@link org.stefan.api.Body} as equations, for the built-in solvers to put on
 * their grids. Not API.
 *
 * <p>All is scaled as in {@link org.stefan.api.Medium}, by the near phase's heat capacity c_m at
 * T_m. The temperature is u, the heat per volume is h = ∫c du / c_m, and the flux is -∂w/∂x for
 * Kirchhoff's potential w = ∫k du / (ρ c_m).
 */
@NullMarked
package org.stefan.body.internal;

import org.jspecify.annotations.NullMarked;

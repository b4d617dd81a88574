/** The built-in models, grouped by the physics that they describe. */
package solitary.equations.catalogue;

/**
 * Tables of options. An option is declared once, and its flag, its place in projects and reports,
 * and its field in the workbench follow from the declaration. For Menger's own bundles; not part of
 * the promised API.
 */
package org.menger.option;

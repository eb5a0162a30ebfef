/**
 * Paints a scene through a camera: what is numerous or has depth into a raster, and the rest as
 * lines and text over that.
 */
package org.menger.study.render;

/** The geometry canvas. It shows a scene and follows the mouse, and needs no OpenGL. */
package org.menger.ui.canvas;

/**
 * What a map or a body shows, made from data and results under the user's choices, and ready for
 * any camera.
 */
package org.menger.study.scene;

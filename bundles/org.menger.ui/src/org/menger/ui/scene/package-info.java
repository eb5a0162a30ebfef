/**
 * What the canvas draws, made from data and results. Nothing here touches a widget, so it runs in
 * jobs.
 */
package org.menger.ui.scene;

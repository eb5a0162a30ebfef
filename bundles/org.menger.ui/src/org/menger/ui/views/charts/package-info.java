/** The views that plot how distances were fitted. */
package org.menger.ui.views.charts;

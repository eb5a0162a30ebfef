/** The start page. */
package org.menger.ui.start;

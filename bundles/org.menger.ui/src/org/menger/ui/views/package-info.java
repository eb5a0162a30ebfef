/** The perspective, what all views share, and the set-up and the verdict. */
package org.menger.ui.views;

/** The handlers that open, solve and look. Each gathers its input and hands it to the model. */
package org.menger.ui.handlers;

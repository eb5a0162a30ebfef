/** Forms, tables, plots, prose and dialogs, which know nothing of editors or views. */
package org.menger.ui.widgets;

/** The .menger project file: data, edits, options and results in one ZIP archive. */
package org.menger.study.project;

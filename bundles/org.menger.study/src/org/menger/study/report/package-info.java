/** An outcome as sentences, a JSON report and other files. */
package org.menger.study.report;

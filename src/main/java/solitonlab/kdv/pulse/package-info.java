/**
 * Follows a source that switches or peaks within a step.
 *
 * <p>An <b>envelope</b> is a part of the source's formula that can do so, such as exp(-t²), and a
 * <b>landmark</b> is a time at which an envelope switches or turns. Over a span of time, the
 * <b>impulse</b> is ∫|S| dt and the <b>defect</b> bounds what one step gets wrong of it. Near a
 * landmark where the defect is a large share of the impulse, the step is taken in parts.
 */
package solitonlab.kdv.pulse;

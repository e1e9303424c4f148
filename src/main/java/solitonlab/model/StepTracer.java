package solitonlab.model;

/** Takes apart the steps of an IMEX method. */
@FunctionalInterface
public interface StepTracer {
  StepAnatomy trace(Frame frame, double size);
}

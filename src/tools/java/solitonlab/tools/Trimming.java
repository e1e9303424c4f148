package solitonlab.tools;

import org.teavm.model.BasicBlock;
import org.teavm.model.ClassHolder;
import org.teavm.model.ClassHolderTransformer;
import org.teavm.model.ClassHolderTransformerContext;
import org.teavm.model.Instruction;
import org.teavm.model.MethodHolder;
import org.teavm.model.instructions.AssignInstruction;
import org.teavm.model.instructions.InvokeInstruction;
import org.teavm.model.instructions.NullConstantInstruction;
import org.teavm.vm.spi.TeaVMHost;
import org.teavm.vm.spi.TeaVMPlugin;

/**
 * A TeaVM plugin that keeps regular expressions and String.format out of the page. The QR library
 * needs them only for modes that the page never uses, and for the text of an exception.
 */
public final class Trimming implements TeaVMPlugin, ClassHolderTransformer {
  @Override
  public void install(TeaVMHost host) {
    host.add(this);
  }

  @Override
  public void transformClass(ClassHolder type, ClassHolderTransformerContext context) {
    if (!type.getName().startsWith("io.nayuki.qrcodegen.")) {
      return;
    }
    for (MethodHolder method : type.getMethods()) {
      if (method.hasProgram()) {
        for (BasicBlock block : method.getProgram().getBasicBlocks()) {
          for (Instruction instruction : block) {
            if (instruction instanceof InvokeInstruction call) {
              trim(call);
            }
          }
        }
      }
    }
  }

  private static void trim(InvokeInstruction call) {
    String name = call.getMethod().getClassName() + "." + call.getMethod().getName();
    if (name.equals("java.util.regex.Pattern.compile")) {
      NullConstantInstruction nothing = new NullConstantInstruction();
      nothing.setReceiver(call.getReceiver());
      call.replace(nothing);
    } else if (name.equals("java.lang.String.format")) {
      AssignInstruction unformatted = new AssignInstruction();
      unformatted.setAssignee(call.getArguments().get(0));
      unformatted.setReceiver(call.getReceiver());
      call.replace(unformatted);
    }
  }
}

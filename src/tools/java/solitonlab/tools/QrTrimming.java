package solitonlab.tools;

import java.util.ArrayList;
import java.util.List;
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
 * A TeaVM plugin that keeps the JDK's regular expressions and String.format out of the page. The QR
 * library uses them only for modes that the page never asks for, and for the text of an exception.
 * No class outside that library is changed.
 */
public final class QrTrimming implements TeaVMPlugin, ClassHolderTransformer {
  @Override
  public void install(TeaVMHost host) {
    host.add(this);
  }

  @Override
  public void transformClass(ClassHolder type, ClassHolderTransformerContext context) {
    if (type.getName().startsWith("io.nayuki.qrcodegen.")) {
      calls(type).forEach(QrTrimming::dropTextTools);
    }
  }

  private static List<InvokeInstruction> calls(ClassHolder type) {
    List<InvokeInstruction> calls = new ArrayList<>();
    for (MethodHolder method : type.getMethods()) {
      if (method.hasProgram()) {
        for (BasicBlock block : method.getProgram().getBasicBlocks()) {
          for (Instruction instruction : block) {
            if (instruction instanceof InvokeInstruction call) {
              calls.add(call);
            }
          }
        }
      }
    }
    return calls;
  }

  private static void dropTextTools(InvokeInstruction call) {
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

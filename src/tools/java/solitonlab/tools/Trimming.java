package solitonlab.tools;

import java.util.ArrayList;
import java.util.List;
import org.teavm.interop.Platforms;
import org.teavm.model.BasicBlock;
import org.teavm.model.ClassHolder;
import org.teavm.model.ClassHolderTransformer;
import org.teavm.model.ClassHolderTransformerContext;
import org.teavm.model.ElementModifier;
import org.teavm.model.Instruction;
import org.teavm.model.MethodDescriptor;
import org.teavm.model.MethodHolder;
import org.teavm.model.MethodReference;
import org.teavm.model.ValueType;
import org.teavm.model.emit.ProgramEmitter;
import org.teavm.model.emit.ValueEmitter;
import org.teavm.model.instructions.AssignInstruction;
import org.teavm.model.instructions.InvokeInstruction;
import org.teavm.model.instructions.NullConstantInstruction;
import org.teavm.vm.spi.TeaVMHost;
import org.teavm.vm.spi.TeaVMPlugin;

/**
 * A TeaVM plugin that cuts bulky code which looks reachable but is not needed.
 *
 * <ul>
 *   <li>The QR library's regular expressions and String.format serve only modes that the page never
 *       uses, and the text of an exception.
 *   <li>The generated toString of a record serves only tests. In the page it throws.
 *   <li>Doubles are turned to and from text by the browser.
 * </ul>
 */
public final class Trimming implements TeaVMPlugin, ClassHolderTransformer {
  private static final MethodDescriptor TO_STRING = new MethodDescriptor("toString", String.class);
  private static final List<MethodReference> CONVERSIONS =
      List.of(
          new MethodReference(Double.class, "toString", double.class, String.class),
          new MethodReference(Double.class, "parseDouble", String.class, double.class));

  private String converter = "";

  @Override
  public void install(TeaVMHost host) {
    boolean wasm = List.of(host.getPlatformTags()).contains(Platforms.WEBASSEMBLY_GC);
    converter = wasm ? "solitonlab.worker.WasmMain" : "solitonlab.worker.EngineNumbers";
    host.add(this);
  }

  @Override
  public void transformClass(ClassHolder type, ClassHolderTransformerContext context) {
    MethodHolder toString = type.getMethod(TO_STRING);
    if ("java.lang.Record".equals(type.getParent())
        && toString != null
        && toString.hasModifier(ElementModifier.FINAL)) {
      ProgramEmitter body = ProgramEmitter.create(toString, context.getHierarchy());
      body.construct(
              UnsupportedOperationException.class,
              body.constant("A record must define toString to be shown in the page"))
          .raise();
    }
    if (type.getName().equals("java.lang.AbstractStringBuilder")) {
      insertDoublesAsText(type, context);
    }
    for (InvokeInstruction call : calls(type)) {
      if (CONVERSIONS.contains(call.getMethod())) {
        call.setMethod(new MethodReference(converter, call.getMethod().getDescriptor()));
      } else if (type.getName().startsWith("io.nayuki.qrcodegen.")) {
        dropTextTools(call);
      }
    }
  }

  /** Joining a double to a string ends in this method, which is made to call Double.toString. */
  private static void insertDoublesAsText(
      ClassHolder builder, ClassHolderTransformerContext context) {
    ValueType self = ValueType.object(builder.getName());
    MethodHolder insert =
        builder.getMethod(
            new MethodDescriptor("insert", ValueType.INTEGER, ValueType.DOUBLE, self));
    ProgramEmitter body = ProgramEmitter.create(insert, context.getHierarchy());
    ValueEmitter text =
        body.invoke(Double.class, "toString", String.class, body.var(2, double.class));
    body.var(0, self).invokeSpecial("insert", self, body.var(1, int.class), text).returnValue();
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

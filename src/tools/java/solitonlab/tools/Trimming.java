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
 *   <li>The generated toString of a record serves only tests. In the page it throws, and the
 *       generated hashCode is 0: correct, but slow for a large map with records as keys.
 *   <li>The browser turns doubles to and from text, and tells what is a letter.
 *   <li>The module rounds down by itself, without a call into JavaScript.
 * </ul>
 */
public final class Trimming implements TeaVMPlugin, ClassHolderTransformer {
  private static final List<MethodReference> CONVERSIONS =
      List.of(
          new MethodReference(Double.class, "toString", double.class, String.class),
          new MethodReference(Double.class, "parseDouble", String.class, double.class));

  private static final List<MethodReference> LETTER_QUESTIONS =
      List.of(
          new MethodReference(Character.class, "isLetter", char.class, boolean.class),
          new MethodReference(Character.class, "isLetterOrDigit", char.class, boolean.class),
          new MethodReference(Character.class, "isUpperCase", char.class, boolean.class),
          new MethodReference(Character.class, "toLowerCase", char.class, char.class));

  private static final MethodReference FLOOR =
      new MethodReference(Math.class, "floor", double.class, double.class);

  private boolean wasm;

  @Override
  public void install(TeaVMHost host) {
    wasm = List.of(host.getPlatformTags()).contains(Platforms.WEBASSEMBLY_GC);
    host.add(this);
  }

  @Override
  public void transformClass(ClassHolder type, ClassHolderTransformerContext context) {
    if ("java.lang.Record".equals(type.getParent())) {
      dropGeneratedMethods(type, context);
    }
    if (type.getName().equals("java.lang.AbstractStringBuilder")) {
      insertDoublesAsText(type, context);
    }
    String converter =
        wasm ? "solitonlab.worker.runtime.WasmMain" : "solitonlab.worker.runtime.EngineNumbers";
    for (InvokeInstruction call : calls(type)) {
      if (CONVERSIONS.contains(call.getMethod()) || (wasm && FLOOR.equals(call.getMethod()))) {
        call.setMethod(new MethodReference(converter, call.getMethod().getDescriptor()));
      } else if (!wasm && LETTER_QUESTIONS.contains(call.getMethod())) {
        call.setMethod(
            new MethodReference(
                "solitonlab.worker.runtime.EngineLetters", call.getMethod().getDescriptor()));
      } else if (type.getName().startsWith("io.nayuki.qrcodegen.")) {
        dropTextTools(call);
      }
    }
  }

  /** The compiler makes the methods that it generates final. */
  private static void dropGeneratedMethods(
      ClassHolder record, ClassHolderTransformerContext context) {
    MethodHolder toString = record.getMethod(new MethodDescriptor("toString", String.class));
    if (toString != null && toString.hasModifier(ElementModifier.FINAL)) {
      ProgramEmitter body = ProgramEmitter.create(toString, context.getHierarchy());
      body.construct(UnsupportedOperationException.class).raise();
    }
    MethodHolder hashCode = record.getMethod(new MethodDescriptor("hashCode", int.class));
    if (hashCode != null && hashCode.hasModifier(ElementModifier.FINAL)) {
      ProgramEmitter.create(hashCode, context.getHierarchy()).constant(0).returnValue();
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

package solitonlab.tools;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.teavm.backend.javascript.TeaVMJavaScriptHost;
import org.teavm.backend.javascript.rendering.RenderingManager;
import org.teavm.model.ClassReader;
import org.teavm.model.ClassReaderSource;
import org.teavm.model.ElementModifier;
import org.teavm.model.FieldReader;
import org.teavm.vm.BuildTarget;
import org.teavm.vm.spi.RendererListener;
import org.teavm.vm.spi.TeaVMHost;
import org.teavm.vm.spi.TeaVMPlugin;

/**
 * TeaVM gives every field of every class a name of its own, and thousands of names gzip badly. This
 * plugin notes in the script each field's place within its object, inherited fields first, so that
 * {@link Minifier} can name fields by their place.
 */
public final class FieldSlots implements TeaVMPlugin, RendererListener {
  private @Nullable RenderingManager script;

  @Override
  public void install(TeaVMHost host) {
    TeaVMJavaScriptHost javaScript = host.getExtension(TeaVMJavaScriptHost.class);
    if (javaScript != null) {
      javaScript.add(this);
    }
  }

  @Override
  public void begin(RenderingManager manager, BuildTarget target) {
    script = manager;
  }

  @Override
  public void complete() {
    RenderingManager manager = Objects.requireNonNull(script);
    for (String name : manager.getClassSource().getClassNames()) {
      List<FieldReader> fields = fields(manager.getClassSource(), name);
      for (int slot = 0; slot < fields.size(); slot++) {
        manager
            .getWriter()
            .append("/*slot " + slot + " ")
            .appendField(fields.get(slot).getReference())
            .append("*/");
      }
    }
  }

  private static List<FieldReader> fields(ClassReaderSource classes, @Nullable String name) {
    ClassReader type = name == null ? null : classes.get(name);
    if (type == null) {
      return new ArrayList<>();
    }
    List<FieldReader> fields = fields(classes, type.getParent());
    type.getFields().stream()
        .filter(field -> !field.hasModifier(ElementModifier.STATIC))
        .forEach(fields::add);
    return fields;
  }
}

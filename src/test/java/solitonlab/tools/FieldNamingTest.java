package solitonlab.tools;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.teavm.model.ClassHolder;
import org.teavm.model.ElementModifier;
import org.teavm.model.FieldHolder;
import org.teavm.model.FieldReference;
import org.teavm.model.MutableClassHolderSource;

class FieldNamingTest {
  private final MutableClassHolderSource classes = new MutableClassHolderSource();

  @Test
  void siblingsShareNamesButNoObjectHasOneTwice() {
    ClassHolder wave = declare("Wave", "java.lang.Object", "count", "height");
    wave.getField("count").getModifiers().add(ElementModifier.STATIC);
    declare("Train", "Wave", "height");
    declare("Soliton", "Wave", "speed");
    FieldReference inherited = new FieldReference("Wave", "height");
    assertEquals(
        Map.of(inherited, "$a", new FieldReference("Train", "height"), "$b"),
        FieldNaming.fieldNames(classes, "Train"));
    assertEquals(
        Map.of(inherited, "$a", new FieldReference("Soliton", "speed"), "$b"),
        FieldNaming.fieldNames(classes, "Soliton"));
  }

  private ClassHolder declare(String name, String parent, String... fields) {
    ClassHolder type = new ClassHolder(name);
    type.setParent(parent);
    for (String field : fields) {
      type.addField(new FieldHolder(field));
    }
    classes.putClassHolder(type);
    return type;
  }
}

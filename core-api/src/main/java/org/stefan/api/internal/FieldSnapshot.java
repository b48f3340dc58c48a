package org.stefan.api.internal;

import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.stefan.api.Curve;
import org.stefan.api.Estimate;
import org.stefan.api.Event;
import org.stefan.api.Formula;
import org.stefan.api.Parameter;
import org.stefan.api.Part;
import org.stefan.api.Plant;
import org.stefan.api.Saveable;
import org.stefan.api.Setup;
import org.stefan.api.Signal;
import org.stefan.api.Stateful;
import org.stefan.api.StaticMap;
import org.stefan.api.StefanModule;

/**
 * The contents of a group of objects, to be written back into those same objects. It reads the
 * fields by reflection, so that a new field cannot be forgotten.
 */
public final class FieldSnapshot implements Runnable {
  private static final ClassValue<List<Field>> FIELDS =
      new ClassValue<>() {
        @Override
        protected List<Field> computeValue(Class<?> type) {
          List<Field> fields = new ArrayList<>();
          for (Class<?> c = type; c != null && !ofJava(c); c = c.getSuperclass()) {
            for (Field field : c.getDeclaredFields()) {
              if (!Modifier.isStatic(field.getModifiers())) {
                field.setAccessible(true);
                fields.add(field);
              }
            }
          }
          return List.copyOf(fields);
        }
      };

  /** Types whose contracts leave them nothing to remember from one call to the next. */
  private static final List<Class<?>> CONSTANT =
      List.of(
          String.class,
          Boolean.class,
          Character.class,
          Enum.class,
          Class.class,
          Double.class,
          Float.class,
          Long.class,
          Integer.class,
          Short.class,
          Byte.class,
          OptionalDouble.class,
          Setup.class,
          Parameter.class,
          Part.class,
          Event.class,
          Curve.class,
          Formula.class,
          StaticMap.class,
          Plant.class,
          StefanModule.class);

  private record Found(Object object, String where) {}

  private final Predicate<Class<?>> inside;
  private final @Nullable Object part;
  private final Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
  private final Deque<Found> waiting = new ArrayDeque<>();
  private final List<Runnable> restorers = new ArrayList<>();

  private FieldSnapshot(Predicate<Class<?>> inside, @Nullable Object part) {
    this.inside = inside;
    this.part = part;
  }

  /** Saves what can be reached from a root through objects of the given classes, and no others. */
  public static Runnable of(Object root, Predicate<Class<?>> inside) {
    return new FieldSnapshot(inside, null).from(root);
  }

  /**
   * Saves a part's fields.
   *
   * @throws IllegalStateException if one holds an object that may change and cannot be copied
   */
  public static Runnable ofPart(Object part) {
    String home = part.getClass().getPackageName();
    return new FieldSnapshot(
            type ->
                type.isRecord()
                    || type.isSynthetic()
                    || type.getPackageName().equals(home)
                    || type.getPackageName().startsWith(home + ".")
                    || type == Estimate.class
                    || type == Signal.class,
            part)
        .from(part);
  }

  private static boolean ofJava(Class<?> type) {
    return type.getName().startsWith("java.");
  }

  private FieldSnapshot from(Object root) {
    seen.add(root);
    keepFields(root);
    while (!waiting.isEmpty()) {
      keep(waiting.pop());
    }
    seen.clear();
    return this;
  }

  private void find(@Nullable Object object, String where) {
    if (object != null && seen.add(object)) {
      waiting.push(new Found(object, where));
    }
  }

  private void keep(Found found) {
    Object object = found.object;
    Class<?> type = object.getClass();
    if (type.isArray()) {
      keepArray(object, found.where);
    } else if (part != null && object instanceof Saveable saveable) {
      restorers.add(saveable.save());
    } else if (ofJava(type) && object instanceof Collection<?> items) {
      keepItems(items, found.where);
    } else if (ofJava(type) && object instanceof Map<?, ?> entries) {
      keepEntries(entries, found.where);
    } else if (object instanceof Optional<?> optional) {
      find(optional.orElse(null), found.where);
    } else if (!ofJava(type) && inside.test(type) && !(part != null && isConstant(object))) {
      keepFields(object);
    } else if (part != null && !isConstant(object) && !isContinuous(object)) {
      throw new IllegalStateException(
          "its field "
              + found.where
              + " holds a "
              + type.getName()
              + ", which cannot be copied; override Saveable.save");
    }
  }

  private static boolean isConstant(Object object) {
    return CONSTANT.stream().anyMatch(type -> type.isInstance(object));
  }

  private static boolean isContinuous(Object object) {
    return object instanceof Stateful && Double.isInfinite(PartContracts.periodOf(object));
  }

  private void keepArray(Object array, String where) {
    int length = Array.getLength(array);
    Object copy = Array.newInstance(array.getClass().getComponentType(), length);
    System.arraycopy(array, 0, copy, 0, length);
    restorers.add(() -> System.arraycopy(copy, 0, array, 0, length));
    if (array instanceof Object[] items) {
      for (Object item : items) {
        find(item, where);
      }
    }
  }

  // An unmodifiable collection still has its items, and so is never written to.
  private <E> void keepItems(Collection<E> items, String where) {
    List<E> copy = new ArrayList<>(items);
    copy.forEach(item -> find(item, where));
    restorers.add(
        () -> {
          if (!sameItems(items, copy)) {
            items.clear();
            items.addAll(copy);
          }
        });
  }

  private <K, V> void keepEntries(Map<K, V> entries, String where) {
    List<K> keys = new ArrayList<>(entries.keySet());
    List<V> values = new ArrayList<>(entries.values());
    values.forEach(value -> find(value, where));
    restorers.add(
        () -> {
          if (!sameItems(entries.keySet(), keys) || !sameItems(entries.values(), values)) {
            entries.clear();
            for (int i = 0; i < keys.size(); i++) {
              entries.put(keys.get(i), values.get(i));
            }
          }
        });
  }

  private static boolean sameItems(Collection<?> now, List<?> before) {
    Iterator<?> earlier = before.iterator();
    return now.size() == before.size() && now.stream().allMatch(item -> item == earlier.next());
  }

  private void keepFields(Object object) {
    for (Field field : FIELDS.get(object.getClass())) {
      Object value = read(field, object);
      if (!field.getType().isPrimitive()) {
        find(value, field.getName());
      }
      if (!Modifier.isFinal(field.getModifiers())) {
        restorers.add(() -> write(field, object, value));
      }
    }
  }

  private static @Nullable Object read(Field field, Object object) {
    try {
      return field.get(object);
    } catch (IllegalAccessException e) {
      throw new IllegalStateException(e);
    }
  }

  private static void write(Field field, Object object, @Nullable Object value) {
    try {
      field.set(object, value);
    } catch (IllegalAccessException e) {
      throw new IllegalStateException(e);
    }
  }

  /** Writes everything back. */
  @Override
  public void run() {
    restorers.forEach(Runnable::run);
  }
}

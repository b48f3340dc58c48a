package org.stefan.api;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.lang.reflect.Method;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WrappersTest {
  @ParameterizedTest
  @ValueSource(classes = {ControllerWrapper.class, EstimatorWrapper.class, ObserverWrapper.class})
  void aWrapperAnswersEveryMethodOfItsService(Class<?> wrapper) {
    List<String> inherited =
        Stream.of(wrapper.getMethods())
            .filter(method -> !Wrapper.class.isAssignableFrom(method.getDeclaringClass()))
            .map(Method::getName)
            .toList();
    assertEquals(List.of(), inherited);
  }
}

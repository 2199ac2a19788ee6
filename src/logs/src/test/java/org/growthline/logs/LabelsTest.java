package org.growthline.logs;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** These keys are put together from the constants' names, so a missing text would show only when its question was asked. */
class LabelsTest {
    @Test
    void everyAnswerHasALabelOfItsOwn() {
        Stream.concat(Stream.of(Choices.class.getDeclaredClasses()), Stream.of(FileKind.class))
                .forEach(kind -> assertThat(kind.getEnumConstants())
                        .extracting(answer -> ((Answer) answer).label())
                        .doesNotHaveDuplicates());
    }

    @Test
    void everyRoleHasALabelOfItsOwn() {
        assertThat(Role.values()).extracting(role -> role.label(false)).doesNotHaveDuplicates();
        assertThat(Role.values()).extracting(role -> role.label(true)).doesNotHaveDuplicates();
    }
}

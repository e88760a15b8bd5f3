package org.groupeval.internal.planning;

import org.groupeval.internal.inference.Claim;
import org.groupeval.internal.metric.Definition;
import org.jspecify.annotations.Nullable;

/**
 * What a planned study is to achieve. A number that was not given is NaN.
 *
 * @param claim null where the goal is an interval's width
 * @param groups 0 where the number of groups is the question
 */
public record StudyGoal(
    Definition metric,
    @Nullable Claim claim,
    double width,
    double power,
    double expected,
    double groupSize,
    int groups) {}

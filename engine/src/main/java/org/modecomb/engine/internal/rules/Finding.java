package org.modecomb.engine.internal.rules;

import org.modecomb.spi.Rule;
import org.modecomb.spi.RuleInfo;

/** A rule that loaded, with its description and the JAR or folder of classes that holds it. */
public record Finding<T extends Rule>(T rule, RuleInfo info, String origin) {}

package org.growthline.web.modes;

import java.util.ArrayList;
import java.util.List;
import org.growthline.program.commands.modes.MergeModes;

/**
 * What a refused form leaves for its page to ask.
 *
 * @param clashes those of a merge that waits for answers
 * @param heldCells the cells that were not saved because their mode had changed. The page sends them back, so that only a button saves them
 */
public record OpenQuestions(List<MergeModes.Clash> clashes, List<String> heldCells) {
    OpenQuestions() {
        this(new ArrayList<>(), new ArrayList<>());
    }
}

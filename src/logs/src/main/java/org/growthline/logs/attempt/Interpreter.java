package org.growthline.logs.attempt;

import java.util.function.Supplier;
import org.growthline.logs.ReadOptions;
import org.growthline.logs.account.ReadingAccount;
import org.growthline.logs.columns.Columns;
import org.growthline.logs.containers.Grid;

/** Turns the table of one kind of file into a result. It writes what it finds in the account, and gives every line a fate. */
public interface Interpreter<T> {
    /** The table with its columns' roles, which a preview can show even if the rows are refused. */
    Opened<T> open(Grid grid, ReadOptions options, ReadingAccount account);

    /** A table whose rows are still to be read. */
    record Opened<T>(Columns columns, Supplier<T> rows) {}
}

-- A plan version has no say in the phases that were closed when it was saved.
-- The number is null for a version from before this column, until the server has worked it out from the program's history.
alter table metric_plan add column closed_phases integer;
update metric_plan set closed_phases = 0 where number = 1;

-- A removed metric keeps its plans, and can be put back.
alter table program_metric add column removed boolean default false not null;

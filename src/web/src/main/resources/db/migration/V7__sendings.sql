-- Forms that are being worked on, and each browser's last that was carried out, with its answer encrypted. It can be emptied at any time.
create table sending (
    id varchar primary key,
    browser varchar not null,
    answer varchar,
    created_at timestamp with time zone not null
);

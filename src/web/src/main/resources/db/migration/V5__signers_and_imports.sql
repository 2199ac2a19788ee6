-- The browser that a link holder's response came from, which tells two people of one name apart.
alter table review_response add column signer varchar;

-- A member's response to a review with hidden names, as others read it.
alter table review_response add column masked_words varchar;
alter table review_response add column masked_owner varchar;

alter table program add column imported_at timestamp with time zone;
update program p set imported_at = (
    select max(h.created_at) from history_entry h where h.program_id = p.id and h.description = 'Imported the program.');

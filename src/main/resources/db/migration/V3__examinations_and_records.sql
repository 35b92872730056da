create table trail_entry (
    number bigint primary key,
    written_at timestamp with time zone not null,
    actor varchar not null,
    act varchar(40) not null,
    words varchar not null,
    about varchar(36) not null,
    sealed varchar(36) not null,
    seal varchar(64) not null,
    hash varchar(64) not null
);
create index trail_entry_by_subject on trail_entry (about, number);

create table trail_head (
    number bigint not null,
    hash varchar(64) not null
);
insert into trail_head values (0, '');

alter table person add column father_name varchar(120) default '' not null;
alter table person add column division varchar(80) default '' not null;
alter table person add column password_state varchar(20) default 'OWN' not null;
alter table person add column held_number varchar(40) default '' not null;
alter table person add column held_until date;

create table batch (
    id uuid primary key,
    name varchar(120) not null,
    course varchar(120) not null,
    begins_on date not null,
    ends_on date not null
);

create table batch_member (
    batch_id uuid not null references batch,
    person_id uuid not null references person,
    primary key (batch_id, person_id)
);

create table stored_blueprint (
    id uuid primary key,
    body varchar not null
);

-- An examination by one drill becomes a blueprint of that drill, with no time limit.
alter table examination add column blueprint varchar;
alter table examination add column batch_id uuid references batch;
update examination set blueprint = '{"format":1,"value":{"subject":"'
    || replace(replace(drill_title, '\', '\\'), '"', '\"')
    || '","subjectHindi":"","renews":false,"minutes":0,"validMonths":36,'
    || '"passMarks":{"questions":60,"drills":60,"viva":60},"questions":[],"drills":[{"fault":null,"drill":"'
    || drill || '"}]}}';
alter table examination alter column blueprint set not null;

create table candidate_drill (
    id uuid primary key,
    candidate_id uuid not null references candidate,
    place integer not null,
    attempt_id uuid not null unique references attempt,
    cut_short boolean not null,
    unique (candidate_id, place)
);
insert into candidate_drill select id, id, 0, attempt_id, false from candidate where attempt_id is not null;

alter table candidate add column admitted boolean default true not null;
alter table candidate add column extra_minutes integer default 0 not null;
alter table candidate add column begun_at timestamp with time zone;
alter table candidate add column deadline timestamp with time zone;
alter table candidate add column paused_at timestamp with time zone;
alter table candidate add column ended_at timestamp with time zone;
alter table candidate add column ending varchar(20);
alter table candidate add column window_id uuid;
alter table candidate add column first_marks varchar;
alter table candidate add column marks varchar;
update candidate set
    begun_at = (select started_at from attempt where attempt.id = candidate.attempt_id),
    ended_at = (select finished_at from attempt where attempt.id = candidate.attempt_id);
update candidate set ending = 'HANDED_IN' where ended_at is not null;
update candidate set ending = 'ABSENT',
    ended_at = (select closed_at from examination where examination.id = candidate.examination_id)
    where begun_at is null and examination_id in (select id from examination where closed_at is not null);
create index candidate_by_ending on candidate (ending, begun_at);

create table server_alive (
    seen_at timestamp with time zone not null
);
insert into server_alive values (current_timestamp);

create table seat (
    person_id uuid primary key references person
);
insert into seat select distinct person_id from candidate where begun_at is not null and ending is null;

create table candidate_answer (
    id uuid primary key,
    candidate_id uuid not null references candidate,
    place integer not null,
    version_id uuid not null references question_version,
    given varchar not null,
    correct boolean not null,
    answered_at timestamp with time zone,
    unique (candidate_id, place)
);

create table ruling (
    id uuid primary key,
    examination_id uuid not null references examination,
    candidate_id uuid references candidate,
    kind varchar(20) not null,
    target varchar(64) not null,
    words varchar not null,
    reason varchar(500) not null,
    examiner varchar not null,
    made_at timestamp with time zone not null,
    withdrawal varchar
);

alter table certificate add column candidate_id uuid references candidate;
alter table certificate add column edition integer default 1 not null;
alter table certificate add column code varchar(40) unique;
alter table certificate add column digest varchar(64) unique;
alter table certificate add column signed boolean default false not null;
alter table certificate add column specimen boolean default false not null;
alter table certificate add column renews boolean default false not null;
alter table certificate add column centre varchar default '' not null;
alter table certificate add column posting varchar default '' not null;
alter table certificate add column marks varchar default '' not null;
alter table certificate add column superseded_by varchar(40);
alter table certificate add column revoked_on date;
alter table certificate add column reason varchar(500) default '' not null;
update certificate set
    candidate_id = (select id from candidate where candidate.attempt_id = certificate.attempt_id),
    specimen = (select sample from person where person.id = certificate.holder_id),
    marks = 'Drill ' || cast(mark as varchar);
alter table certificate alter column candidate_id set not null;
alter table certificate add unique (candidate_id, edition);

alter table certificate drop column attempt_id;
alter table certificate drop column mark;
alter table candidate drop column attempt_id;
alter table examination drop column drill;
alter table examination drop column drill_title;

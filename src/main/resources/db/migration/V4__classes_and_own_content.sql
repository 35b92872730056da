alter table attempt add column tutor_id uuid references person;
alter table attempt add column posts varchar not null default '';
alter table attempt add column cut_short boolean not null default false;

alter table quiz add column withheld boolean not null default false;

alter table stored_question add column slips_seen varchar not null default '';

create table classroom (
    id uuid primary key,
    name varchar(120) not null,
    code varchar(12) not null unique,
    instructor_id uuid not null references person,
    started_at timestamp with time zone not null,
    ended_at timestamp with time zone
);

create table pupil (
    id uuid primary key,
    classroom_id uuid not null references classroom,
    person_id uuid not null references person,
    joined_at timestamp with time zone not null,
    paused boolean not null,
    hand_up boolean not null,
    hint varchar not null,
    unique (classroom_id, person_id)
);
create index pupil_by_person on pupil (person_id);

create table assignment (
    id uuid primary key,
    classroom_id uuid not null references classroom,
    title varchar not null,
    plan varchar not null,
    seed varchar(64) not null,
    set_at timestamp with time zone not null,
    closed_at timestamp with time zone
);
create index assignment_by_classroom on assignment (classroom_id);

create table classwork (
    id uuid primary key,
    assignment_id uuid not null references assignment,
    person_id uuid not null references person,
    attempt_id uuid references attempt,
    quiz_id uuid references quiz,
    bench uuid not null,
    par integer not null,
    tally varchar not null,
    begun_at timestamp with time zone not null,
    progressed_at timestamp with time zone not null
);
create index classwork_by_assignment on classwork (assignment_id, person_id);
create index classwork_by_bench on classwork (bench);

create table own_drill (
    id uuid primary key,
    sketch varchar not null,
    published_sketch varchar not null,
    drill varchar(80) not null,
    revision integer not null,
    author_id uuid not null references person,
    saved_at timestamp with time zone not null
);

create table question_version (
    id uuid primary key,
    question_id varchar(64) not null,
    number integer not null,
    body varchar not null,
    fingerprint varchar(64) not null,
    author_id uuid references person,
    written_at timestamp with time zone not null,
    unique (question_id, number)
);

create table stored_question (
    id varchar(64) primary key,
    version_id uuid not null references question_version,
    shipped_digest varchar(64) not null,
    reserved boolean not null,
    retired boolean not null
);

create table bank_lock (
    id integer primary key
);
insert into bank_lock values (1);

create table quiz (
    id uuid primary key,
    person_id uuid not null references person,
    kind varchar(20) not null,
    title varchar not null,
    started_at timestamp with time zone not null,
    deadline timestamp with time zone,
    finished_at timestamp with time zone,
    asked integer not null,
    score integer not null
);
create index quiz_by_person on quiz (person_id, started_at);

create table quiz_item (
    id uuid primary key,
    quiz_id uuid not null references quiz,
    place integer not null,
    version_id uuid not null references question_version,
    question_id varchar(64) not null,
    given varchar not null,
    correct boolean not null,
    answered_at timestamp with time zone,
    unique (quiz_id, place)
);

create table stored_lesson (
    attempt_id uuid primary key references attempt,
    person_id uuid not null references person,
    body varchar not null
);
create index stored_lesson_by_person on stored_lesson (person_id);

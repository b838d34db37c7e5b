create table book (id bigint auto_increment primary key, title text, heading text, page_count int, writer text, added timestamp);

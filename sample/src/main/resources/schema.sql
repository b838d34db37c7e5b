create table products (name varchar(40) primary key, price int not null);
create table orders (product varchar(40) not null, price int not null);
insert into products values ('tea', 4), ('cake', 6);
